// What generated code uses of app.rive.rive-unity 0.4.6-canary.3.
using System;
using System.Collections.Generic;

namespace Rive
{
    public struct Color { }
    public class Asset { }

    public class File
    {
        public delegate bool CustomAssetLoaderCallback(EmbeddedAssetReference assetReference);
        public static File Load(Asset asset) => null;
        public static File Load(Asset asset, CustomAssetLoaderCallback customAssetLoaderCallback, bool fallbackToAssignedAssets) => null;
        public ViewModel GetViewModelByName(string name) => null;
    }

    public class Artboard
    {
        public bool SetTextRun(string name, string value) => true;
        public string GetTextRunValue(string runName) => null;
        public bool SetTextRunValueAtPath(string runName, string path, string value) => true;
        public string GetTextRunValueAtPath(string runName, string path) => null;
        public void SetBooleanInputStateAtPath(string inputName, bool value, string path) { }
        public bool? GetBooleanInputStateAtPath(string inputName, string path) => null;
        public void SetNumberInputStateAtPath(string inputName, float value, string path) { }
        public float? GetNumberInputStateAtPath(string inputName, string path) => null;
        public void FireInputStateAtPath(string inputName, string path) { }
    }

    public class StateMachine
    {
        public bool IsDisposed => false;
        public ViewModelInstance ViewModelInstance => null;
        public List<SMIInput> Inputs() => null;
        public SMIBool GetBool(string name) => null;
        public SMITrigger GetTrigger(string name) => null;
        public SMINumber GetNumber(string name) => null;
        public void BindViewModelInstance(ViewModelInstance viewModelInstance) { }
    }

    public class SMIInput { public string Name => null; }
    public sealed class SMITrigger : SMIInput { public void Fire() { } }
    public sealed class SMIBool : SMIInput { public bool Value { get; set; } }
    public sealed class SMINumber : SMIInput { public float Value { get; set; } }

    public class ReportedEvent
    {
        public string Name => null;
        public object this[string index] => null;
    }

    public abstract class OutOfBandAsset { }
    public class ImageOutOfBandAsset : OutOfBandAsset { }
    public class FontOutOfBandAsset : OutOfBandAsset { }
    public class AudioOutOfBandAsset : OutOfBandAsset { }

    public abstract class EmbeddedAssetReference
    {
        public uint Id => 0;
        public string Name => null;
    }
    public class ImageEmbeddedAssetReference : EmbeddedAssetReference { public void SetImage(ImageOutOfBandAsset imageAsset) { } }
    public class FontEmbeddedAssetReference : EmbeddedAssetReference { public void SetFont(FontOutOfBandAsset fontAsset) { } }
    public class AudioEmbeddedAssetReference : EmbeddedAssetReference { public void SetAudio(AudioOutOfBandAsset audioAsset) { } }

    public sealed class ViewModel
    {
        public ViewModelInstance CreateInstanceByName(string name) => null;
        public ViewModelInstance CreateDefaultInstance() => null;
    }

    public sealed class ViewModelInstance
    {
        public ViewModelInstanceNumberProperty GetNumberProperty(string path) => null;
        public ViewModelInstanceBooleanProperty GetBooleanProperty(string path) => null;
        public ViewModelInstanceStringProperty GetStringProperty(string path) => null;
        public ViewModelInstanceColorProperty GetColorProperty(string path) => null;
        public ViewModelInstanceEnumProperty GetEnumProperty(string path) => null;
        public ViewModelInstanceTriggerProperty GetTriggerProperty(string path) => null;
        public ViewModelInstanceImageProperty GetImageProperty(string path) => null;
        public ViewModelInstanceFontProperty GetFontProperty(string path) => null;
        public ViewModelInstanceListProperty GetListProperty(string path) => null;
        public ViewModelInstanceArtboardProperty GetArtboardProperty(string path) => null;
        public ViewModelInstance GetViewModelInstanceProperty(string path) => null;
    }

    public sealed class ViewModelInstanceNumberProperty { public float Value { get; set; } }
    public sealed class ViewModelInstanceBooleanProperty { public bool Value { get; set; } }
    public sealed class ViewModelInstanceStringProperty { public string Value { get; set; } }
    public sealed class ViewModelInstanceEnumProperty { public string Value { get; set; } }
    public sealed class ViewModelInstanceTriggerProperty { public void Trigger() { } }
    public sealed class ViewModelInstanceListProperty { public void Add(ViewModelInstance instance) { } }
    public sealed class ViewModelInstanceColorProperty { }
    public sealed class ViewModelInstanceImageProperty { }
    public sealed class ViewModelInstanceFontProperty { }
    public sealed class ViewModelInstanceArtboardProperty { }
}

namespace Rive.Components
{
    public enum WidgetStatus { Uninitialized, Loading, Loaded, Error }

    public class RivePanel : UnityEngine.MonoBehaviour
    {
        public enum PanelUpdateMode { Auto, Manual }
        public PanelUpdateMode UpdateMode { get; set; }
    }

    public sealed class RiveWidget : UnityEngine.MonoBehaviour
    {
        public event Action<ReportedEvent> OnRiveEventReported { add { } remove { } }
        public WidgetStatus Status => WidgetStatus.Loaded;
        public bool Enabled => true;
        public float Speed { get; set; }
        public RivePanel RivePanel => null;
        public Asset Asset => null;
        public Artboard Artboard => null;
        public StateMachine StateMachine => null;
        public void Load(File file, string artboardName, string stateMachineName) { }
        public void Load(Asset asset, string artboardName, string stateMachineName) { }
    }
}
