// Reads the commands of scenarios.js, and prints the controller's state after each.
namespace OmniFX.PACK
{
    using System;
    using System.Collections.Generic;
    using System.Linq;

    public class Replay : IBooleanMachine
    {
        static readonly string[] Names = { "IconIndex", "ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState", "Hover", "StrokeWeight", "Loading" };
        readonly Dictionary<string, int> inputs = new Dictionary<string, int>();
        bool fired;

        public void SetNumber(string input, float value) => inputs[input] = (int)value;

        public void SetBoolean(string input, bool value) => SetNumber(input, value ? 1 : 0);

        public void Fire(string input) => fired = input == "ClickTrigger";

        public void Run()
        {
            IconController icons = null;
            string ended = "-";
            for (string line; (line = Console.ReadLine()) != null;)
            {
                string text = line.Substring(line.IndexOf(' ') + 1);
                int number;
                int.TryParse(text, out number);
                switch (line.Split(' ')[0])
                {
                    case "new":
                        icons = new IconController();
                        icons.OnMorphEnd += icon => ended = ((int)icon.GetValueOrDefault()).ToString();
                        inputs.Clear();
                        continue;
                    case "connect": inputs.Clear(); icons.Connect(this); break;
                    case "disconnect": icons.Disconnect(); break;
                    case "show": icons.Show((Icon)number); break;
                    case "hide": icons.Hide(); break;
                    case "replay": icons.Replay(); break;
                    case "color": icons.Color = (ColorStyle)number; break;
                    case "background": icons.Background = (BackgroundStyle)number; break;
                    case "hover": icons.Hover = (HoverStyle)number; break;
                    case "gradient": icons.Gradient = number == 1; break;
                    case "disabled": icons.Disabled = number == 1; break;
                    case "hovered": icons.Hovered = number == 1; break;
                    case "weight": icons.SetStrokeWeightInput((StrokeWeight)number); break; // varied
                    case "loading": icons.SetLoadingInput(number == 1); break; // varied
                    case "allowHover": icons.HoverAllowed = number == 1; break;
                    case "observe": icons.Observe(text); break;
                    case "advance": icons.Advance(number); break;
                    default: throw new ArgumentException(line);
                }
                string values = string.Join(" ", Names.Select(name => inputs.ContainsKey(name) ? inputs[name].ToString() : "-"));
                Console.WriteLine($"{values} {(fired ? 1 : 0)} {ended} {(icons.IsMorphing ? 1 : 0)} {(icons.IsBusy ? 1 : 0)}");
                fired = false;
                ended = "-";
            }
        }
    }
}
