// An app's code. Each line marked wrong must fail to compile, and the rest must compile.
using OmniFX.Everything;
using OmniFX.Starter;

public static class App
{
    public static void Icons(OmniIcon view)
    {
        view.Icons.Show(Icon.Menu);
        view.Icons.Color = ColorStyle.Blue;
        view.Icons.Show(Icon.Rocket); // wrong
        view.Icons.Show(2); // wrong
        view.Icons.Show(ColorStyle.Red); // wrong
        view.Icons.Show(OmniFX.Brisk.Icon.Menu); // wrong
    }

    public static void AnyFile(Rive.Asset asset, Rive.Components.RiveWidget widget, Rive.OutOfBandAsset photo)
    {
        var file = Loader.Load(asset, each => each == ReferencedAsset.Photo ? photo : null);
        var main = new MainControls(widget, file);
        main.Level = 3;
        main.Ping();
        main.NestedInputs.CardButtonIsPressed = true;
        main.TextRuns.CardCaption = main.TextRuns.Headline;
        main.OnEvent += reported => System.Console.WriteLine((reported as MainPurchasedEvent)?.Price * 2);
        var model = new DashboardViewModel(file, DashboardInstance.Empty);
        model.Mood.Value = Mood.VeryAngry;
        model.Owner.Address.City.Value = "Lisbon";
        model.Items.Add(new ItemViewModel(file).Instance);
        main.Bind(model);
        main.Wind = 1; // wrong
        main.IsOn = 1; // wrong
        main.TextRuns.Subtitle = ""; // wrong
        model.Mood.Value = Size.Small; // wrong
        main.Bind(new ItemViewModel(file)); // wrong
    }
}
