-- A processor that sends one message in every block, as a keyboard ahead of the plug-in would. The test fills it in.
ardour { ["type"] = "dsp", name = "Sender HEX", license = "MIT", author = "CasioEmu", description = "Sends a message." }

function dsp_ioconfig() return { { midi_in = 1, midi_out = 1, audio_in = 0, audio_out = 0 } } end

function dsp_params() return { { ["type"] = "output", name = "Blocks", min = 0, max = 1000000 } } end

local blocks = 0

function dsp_run()
  local bytes = {}
  for digits in string.gmatch("HEX", "..") do bytes[#bytes + 1] = tonumber(digits, 16) end
  midiout[1] = { time = 1, data = bytes }
  blocks = blocks + 1
  CtrlPorts:array()[1] = blocks
end
