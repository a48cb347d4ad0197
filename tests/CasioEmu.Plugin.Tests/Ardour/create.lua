-- Makes a 48 kHz project with a MIDI track for each plug-in named, sets each up, and saves it.
-- Arguments: FOLDER, then for each track LV2|VST3, the tone's step, and a SysEx in hexadecimal or "-".
assert(create_session(arg[1], "s", 48000))

local function parameter_named(plugin, name)
  local n = 0
  for port = 0, plugin:parameter_count() - 1 do
    if plugin:parameter_is_control(port) then
      if plugin:parameter_is_input(port) and plugin:parameter_label(port) == name then return n end
      n = n + 1
    end
  end
  error("Ardour shows no parameter " .. name)
end

local senders = {}
for i = 2, #arg, 3 do
  local info = ARDOUR.LuaAPI.new_plugin_info("CasioEmu", ARDOUR.PluginType[arg[i]])
  assert(not info:isnil(), "Ardour does not list the plug-in")
  local track = Session:new_midi_track(
    ARDOUR.ChanCount(ARDOUR.DataType("midi"), 1), ARDOUR.ChanCount(ARDOUR.DataType("audio"), 2), true, info, nil, nil, 1,
    "piano" .. i, ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false):front()
  local piano = track:nth_plugin(0)
  assert(not piano:isnil(), "the plug-in did not load")
  assert(ARDOUR.LuaAPI.set_processor_param(piano, parameter_named(piano:to_insert():plugin(0), "Tone"), tonumber(arg[i + 1])))

  if arg[i + 2] ~= "-" then
    local sender = ARDOUR.LuaAPI.new_luaproc(Session, "Sender " .. arg[i + 2])
    track:add_processor_by_index(sender, 0, nil, true)
    senders[track] = sender
  end
end

-- The saved project must hold what the SysEx did, and no longer its sender.
for track, sender in pairs(senders) do
  repeat sleep(0.1) until ARDOUR.LuaAPI.get_processor_param(sender, 0) > 20
  track:remove_processor(sender, nil, true)
end

-- Ardour connects new tracks to the master on another thread.
for track in Session:get_tracks():iter() do
  repeat sleep(0.1) until track:output():audio(0):connected() and track:output():audio(1):connected()
end

sleep(0.5)
assert(Session:save_state("", false, false, false, false, false) == 0)
print("saved")
close_session()
