// What generated code uses of SwiftUI, as of iOS 15.
@MainActor @preconcurrency public protocol View {
    associatedtype Body: View
    @ViewBuilder var body: Body { get }
}

@resultBuilder public struct ViewBuilder {
    public static func buildBlock<Content: View>(_ content: Content) -> Content { content }
}

public protocol Leaf: View {}
extension Leaf { public var body: Never { fatalError() } }
extension Never: View { public var body: Never { fatalError() } }
extension Optional: View where Wrapped: View { public var body: Never { fatalError() } }

public struct AnyView: Leaf {}
public struct Image: Leaf {}
public struct Color: Leaf { public static var clear: Color { Color() } }
public struct Rectangle: Leaf { public init() {} }
public struct Text: Leaf { public init(_ content: String) {} }

public enum AccessibilityChildBehavior { case ignore }
public enum AccessibilityTraits { case isImage }

@propertyWrapper public struct State<Value> {
    public init(wrappedValue: Value) {}
    public var wrappedValue: Value { get { fatalError() } nonmutating set {} }
}

extension View {
    public func overlay<Overlay: View>(@ViewBuilder content: () -> Overlay) -> some View { self }
    public func id<ID: Hashable>(_ id: ID) -> some View { self }
    public func frame(width: Double? = nil, height: Double? = nil) -> some View { self }
    public func allowsHitTesting(_ enabled: Bool) -> some View { self }
    public func contentShape(_ shape: Rectangle) -> some View { self }
    public func accessibilityElement(children: AccessibilityChildBehavior) -> some View { self }
    public func accessibilityLabel(_ label: Text) -> some View { self }
    public func accessibilityAddTraits(_ traits: AccessibilityTraits) -> some View { self }
    public func accessibilityHidden(_ hidden: Bool) -> some View { self }
    public func onDisappear(perform action: (() -> Void)? = nil) -> some View { self }
    public func task<ID: Equatable>(id: ID, @_inheritActorContext _ action: @escaping @Sendable () async -> Void) -> some View { self }
}

public struct EnvironmentValues { public var accessibilityReduceMotion: Bool { false } }

@propertyWrapper public struct Environment<Value> {
    public init(_ keyPath: KeyPath<EnvironmentValues, Value>) {}
    public var wrappedValue: Value { fatalError() }
}

/// UIKit's, which comes with SwiftUI. Only a test can set it.
@MainActor public enum UIAccessibility { public static var isReduceMotionEnabled = false }
