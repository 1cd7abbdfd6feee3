// What generated code uses of the async API of RiveRuntime 6.24.0.
import Foundation
import SwiftUI

/// What a test sees: each call that would go to Rive's worker.
@MainActor public var calls: [String] = []

public struct Color: Sendable, Equatable {}
public final class Image {}
public enum Alignment { case center }
public enum Fit { case contain(alignment: Alignment) }
public enum Source: Sendable { case local(String, Bundle?), data(Data) }
public enum DataBind { case auto, none, instance(ViewModelInstance) }
public enum ViewModelSource { case artboardDefault(Artboard), name(String) }
public enum ViewModelInstanceSource { case viewModelDefault(from: ViewModelSource), name(String, from: ViewModelSource) }

public final class Worker { @MainActor public init() async throws {} }

public final class File {
    private var data = Data()

    @MainActor public init(source: Source, worker: Worker) async throws {
        switch source {
        case .local(let name, _): calls.append("load \(name)")
        case .data(let bytes): data = bytes
        }
    }

    /// The bytes of a file are the name of its view model.
    @MainActor public func getViewModelNames() async throws -> [String] { [String(decoding: data, as: UTF8.self)] }

    @MainActor public func createArtboard(_ name: String? = nil) async throws -> Artboard { Artboard(name: name ?? "") }

    @MainActor public func createViewModelInstance(_ source: ViewModelInstanceSource) async throws -> ViewModelInstance {
        if case .name(let name, _) = source { ViewModelInstance(name: name) } else { ViewModelInstance(name: "default") }
    }
}

public final class Artboard {
    let name: String
    init(name: String) { self.name = name }

    @MainActor public func createStateMachine(_ name: String? = nil) async throws -> StateMachine { StateMachine(name: name ?? "") }
}

public final class StateMachine {
    public let name: String
    /// What a test sees: the seconds of the steps that the app took.
    public private(set) var advanced = 0.0

    init(name: String) { self.name = name }

    @MainActor public func advance(by time: TimeInterval) { advanced += time }
}

@MainActor public final class Rive {
    public let file: File
    public let stateMachine: StateMachine
    public private(set) var viewModelInstance: ViewModelInstance?

    public init(
        file: File,
        artboard: Artboard? = nil,
        stateMachine: StateMachine? = nil,
        dataBind: DataBind = .auto,
        fit: Fit = .contain(alignment: .center)
    ) async throws {
        self.file = file
        self.stateMachine = stateMachine ?? StateMachine(name: "")
        guard case .instance(let instance) = dataBind, let artboard, let stateMachine else { return }
        viewModelInstance = instance
        calls.append("play \(artboard.name)/\(stateMachine.name) with \(instance.name)")
    }
}

public struct RiveUIViewRepresentable: Leaf { public init(rive: Rive?) {} }

public struct StringProperty { let path: String; public init(path: String) { self.path = path } }
public struct NumberProperty { let path: String; public init(path: String) { self.path = path } }
public struct BoolProperty { let path: String; public init(path: String) { self.path = path } }
public struct ColorProperty { let path: String; public init(path: String) { self.path = path } }
public struct EnumProperty { let path: String; public init(path: String) { self.path = path } }
public struct TriggerProperty { let path: String; public init(path: String) { self.path = path } }
public struct ImageProperty { let path: String; public init(path: String) { self.path = path } }
public struct ArtboardProperty { let path: String; public init(path: String) { self.path = path } }
public struct ViewModelInstanceProperty { let path: String; public init(path: String) { self.path = path } }
public struct ListProperty { let path: String; public init(path: String) { self.path = path } }

public final class ViewModelInstance {
    let name: String
    private var values: [String: Any] = [:]
    private var observers: [String: (Any) -> Void] = [:]

    init(name: String) { self.name = name }

    @MainActor private func put(_ value: Any, at path: String) {
        values[path] = value
        observers[path]?(value)
        calls.append("\(path) = \(value)")
    }

    @MainActor private func changes<Value: Sendable>(at path: String) -> AsyncThrowingStream<Value, Error> {
        let (stream, output) = AsyncThrowingStream<Value, Error>.makeStream()
        observers[path] = { output.yield($0 as! Value) }
        return stream
    }

    @MainActor public func value(of property: StringProperty) async throws -> String { values[property.path] as! String }
    @MainActor public func valueStream(of property: StringProperty) -> AsyncThrowingStream<String, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: StringProperty, to value: String) { put(value, at: property.path) }
    @MainActor public func value(of property: NumberProperty) async throws -> Float { values[property.path] as! Float }
    @MainActor public func valueStream(of property: NumberProperty) -> AsyncThrowingStream<Float, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: NumberProperty, to value: Float) { put(value, at: property.path) }
    @MainActor public func value(of property: BoolProperty) async throws -> Bool { values[property.path] as! Bool }
    @MainActor public func valueStream(of property: BoolProperty) -> AsyncThrowingStream<Bool, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: BoolProperty, to value: Bool) { put(value, at: property.path) }
    @MainActor public func value(of property: ColorProperty) async throws -> Color { values[property.path] as! Color }
    @MainActor public func valueStream(of property: ColorProperty) -> AsyncThrowingStream<Color, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: ColorProperty, to value: Color) { put(value, at: property.path) }
    @MainActor public func value(of property: EnumProperty) async throws -> String { values[property.path] as! String }
    @MainActor public func valueStream(of property: EnumProperty) -> AsyncThrowingStream<String, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: EnumProperty, to value: String) { put(value, at: property.path) }
    @MainActor public func fire(trigger property: TriggerProperty) { put((), at: property.path) }
    @MainActor public func stream(of property: TriggerProperty) -> AsyncThrowingStream<Void, Error> { changes(at: property.path) }
    @MainActor public func setValue(of property: ImageProperty, to image: Image?) {}
    @MainActor public func setValue(of property: ArtboardProperty, to artboard: Artboard?) {}
    @MainActor public func value(of property: ViewModelInstanceProperty) -> ViewModelInstance { ViewModelInstance(name: property.path) }
    @MainActor public func size(of property: ListProperty) async throws -> Int { 0 }
    @MainActor public func appendInstance(_ instance: ViewModelInstance, to list: ListProperty) {}
    @MainActor public func insertInstance(_ instance: ViewModelInstance, to list: ListProperty, at index: Int32) {}
    @MainActor public func removeInstance(at index: Int32, from list: ListProperty) {}
    @MainActor public func removeInstance(_ instance: ViewModelInstance, from list: ListProperty) {}
    @MainActor public func swapInstance(atIndex: Int32, withIndex: Int32, in list: ListProperty) {}
    @MainActor public func value(of property: ListProperty, at index: Int32) -> ViewModelInstance { self }
}
