// What generated code uses of Unity 2021.3.
using System;

namespace UnityEngine
{
    public class Object { }
    public class MonoBehaviour : Object
    {
        public bool isActiveAndEnabled => true;
        public T GetComponent<T>() => default(T);
    }

    // The Rive namespace has a Color too.
    public struct Color { }

    public static class Application { public static bool isMobilePlatform => false; }
    public static class Time { public static float deltaTime => 0; }
    public static class Debug { public static void LogError(object message, Object context) { } }

    public sealed class AddComponentMenu : Attribute { public AddComponentMenu(string menuName) { } }
    public sealed class DisallowMultipleComponent : Attribute { }
    public sealed class RequireComponent : Attribute { public RequireComponent(Type requiredComponent) { } }
    public sealed class SerializeField : Attribute { }
    public sealed class TooltipAttribute : Attribute { public TooltipAttribute(string tooltip) { } }
}

namespace UnityEngine.Events
{
    public class UnityEvent { public void Invoke() { } }
}
