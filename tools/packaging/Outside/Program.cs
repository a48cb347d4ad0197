using CasioEmu;
using NAudio.Wave;

// The arguments are the demo, and the bank that the referenced package should give.
var piano = new Instrument(SoundBank.Open());
string reply = "";
piano.Transmitted += (_, message) => reply = Convert.ToHexString(message);

// An IPR for the Model parameter, which is 7 on the GP-510BP, then A4.
piano.Send(Convert.FromHexString("F04417037F00000300000000000000000000010000000000F7"));
piano.Send([0x90, 69, 100]);
float[] audio = new float[2 * 48_000];
piano.Render(audio);
float notePeak = audio.Max(Math.Abs);

using var demo = new WaveFileReader(args[0]);
float[] samples = new float[demo.SampleCount * 2];
demo.ToSampleProvider().Read(samples);
float demoPeak = samples.Max(Math.Abs);

Console.WriteLine(
    $"Bank {piano.Bank.Name}; reply {reply}; note peak {notePeak:F2}; demo {demo.TotalTime.TotalSeconds:F0} s, peak {demoPeak:F2}");
bool isRight = reply == "F04417037F0100030000000000000000000001000000000007F7" && notePeak > 0.01 && demoPeak is > 0.05f and < 1;
return isRight && piano.Bank.Name == args[1] ? 0 : 1;
