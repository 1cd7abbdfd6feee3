// What generated code uses of RiveRuntime 6.24.0, as Swift sees it. As there, a machine stops once
// nothing moves, a change to a view model does not start it, and `stop` and `reset` replace it.
import Foundation
import SwiftUI

public typealias LoadAsset = (RiveFileAsset, Data, RiveFactory) -> Bool

open class RiveFile {
    /// What a test sees: for each parse, whether it was on the main thread.
    nonisolated(unsafe) public static var parses: [Bool] = []

    public init(data: Data, loadCdn: Bool) throws { Self.parses.append(Thread.isMainThread) }
    public init(data: Data, loadCdn: Bool, customAssetLoader: @escaping LoadAsset) throws {}
    public func viewModelNamed(_ name: String) -> RiveDataBindingViewModel? { RiveDataBindingViewModel() }
}

open class RiveModel {
    public private(set) var stateMachine: RiveStateMachineInstance?
    public private(set) var artboard: RiveArtboard!
    public let riveFile: RiveFile
    private var autoBinds = false

    public init(riveFile: RiveFile) { self.riveFile = riveFile }
    public func setArtboard(_ name: String) throws { artboard = RiveArtboard(named: name) }

    public func setStateMachine(_ name: String) throws {
        stateMachine = RiveStateMachineInstance()
        if autoBinds { stateMachine?.bind(viewModelInstance: .init()) }
    }

    public func enableAutoBind(_ callback: @escaping (RiveDataBindingViewModel.Instance) -> Void) {
        autoBinds = true
        stateMachine?.bind(viewModelInstance: .init())
    }

    public func disableAutoBind() { autoBinds = false }
}

public enum RiveLoop { case autoLoop }
public enum RiveDirection { case autoDirection }

open class RiveViewModel {
    public let riveModel: RiveModel?
    public private(set) var isPlaying = true
    public var forwardsListenerEvents = false

    public init(_ model: RiveModel, stateMachineName: String?, autoPlay: Bool = true, artboardName: String? = nil) {
        riveModel = model
        try! configureModel(artboardName: artboardName, stateMachineName: stateMachineName)
    }

    open func configureModel(artboardName: String? = nil, stateMachineName: String? = nil, animationName: String? = nil) throws {
        if let artboardName { try riveModel?.setArtboard(artboardName) }
        try riveModel?.setStateMachine(stateMachineName ?? "")
    }

    /// A step after which nothing moves.
    public func comeToRest() {
        isPlaying = false
        riveModel?.stateMachine?.viewModelInstance?.updateListeners()
    }

    open func play(animationName: String? = nil, loop: RiveLoop = .autoLoop, direction: RiveDirection = .autoDirection) { isPlaying = true }
    open func pause() { isPlaying = false }
    open func reset() { try! configureModel(artboardName: riveModel?.artboard.name()) }

    open func stop() {
        reset()
        isPlaying = false
    }

    open func player(didAdvanceby seconds: Double, riveModel: RiveModel?) {}
    public func view() -> AnyView { fatalError() }
    public func triggerInput(_ inputName: String) {}
    public func triggerInput(_ inputName: String, path: String) {}
    public func setInput(_ inputName: String, value: Bool) {}
    public func setInput(_ inputName: String, value: Float) {}
    public func setInput(_ inputName: String, value: Double) {}
    public func setInput(_ inputName: String, value: Bool, path: String) {}
    public func setInput(_ inputName: String, value: Float, path: String) {}
    public func boolInput(named name: String) -> RiveSMIBool? { nil }
    public func numberInput(named name: String) -> RiveSMINumber? { nil }
    public func getTextRunValue(_ textRunName: String) -> String? { nil }
    public func getTextRunValue(_ textRunName: String, path: String) -> String? { nil }
    public func setTextRunValue(_ textRunName: String, textValue: String) throws {}
    public func setTextRunValue(_ textRunName: String, path: String, textValue: String) throws {}
}

public class RiveArtboard {
    private let named: String
    init(named: String) { self.named = named }
    public func name() -> String { named }
    public func getBool(_ name: String, path: String) -> RiveSMIBool { fatalError() }
    public func getNumber(_ name: String, path: String) -> RiveSMINumber { fatalError() }
}

public class RiveStateMachineInstance {
    public private(set) var viewModelInstance: RiveDataBindingViewModel.Instance?
    public func inputNames() -> [String] {
        ["IconIndex", "ClickTrigger", "ColorStyle", "BackgroundStyle", "HoverStyle", "GradientFill", "DisabledState", "Hover"]
    }
    /// What a test sees: the seconds of the steps that the app took.
    public private(set) var advanced = 0.0

    public func advance(by seconds: Double) -> Bool {
        advanced += seconds
        return false
    }

    public func stateChanges() -> [String] { [] }
    public func bind(viewModelInstance: RiveDataBindingViewModel.Instance) { self.viewModelInstance = viewModelInstance }
}

public class RiveSMIBool { public func value() -> Bool { false } }
public class RiveSMINumber { public func value() -> Float { 0 } }

public class RiveEvent {
    public func name() -> String { "" }
    public func properties() -> [String: Any] { [:] }
}
public class RiveOpenUrlEvent: RiveEvent { public func url() -> String { "" } }

public protocol RiveFallbackFontProvider {}
public class RiveFont {
    public class var fallbackFonts: [any RiveFallbackFontProvider] { get { [] } set {} }
}
public class RiveRenderImage {}
public class RiveAudio {}

public class RiveFactory {
    public func decodeImage(_ data: Data) -> RiveRenderImage { fatalError() }
    public func decodeFont(_ data: Data) -> RiveFont { fatalError() }
    public func decodeAudio(_ data: Data) -> RiveAudio? { nil }
}

public class RiveFileAsset { public func uniqueName() -> String { "" } }
public class RiveImageAsset: RiveFileAsset { public func renderImage(_ image: RiveRenderImage) {} }
public class RiveFontAsset: RiveFileAsset { public func font(_ font: RiveFont) {} }
public class RiveAudioAsset: RiveFileAsset { public func audio(_ audio: RiveAudio) {} }

public class RiveDataBindingViewModel {
    public func createDefaultInstance() -> Instance? { Instance() }
    public func createInstance(fromName name: String) -> Instance? { Instance() }

    public class Instance {
        public class Property {
            public fileprivate(set) var hasChanged = false
            required init() {}
        }

        public class NumberProperty: Property { public var value: Float = 0 { didSet { hasChanged = true } } }
        public class StringProperty: Property { public var value = "" { didSet { hasChanged = true } } }
        public class BooleanProperty: Property { public var value = false { didSet { hasChanged = true } } }
        public class TriggerProperty: Property { public func trigger() { hasChanged = true } }
        public class ListProperty: Property { public func append(_ instance: Instance) { hasChanged = true } }
        public class ColorProperty: Property {}
        public class ImageProperty: Property {}
        public class ArtboardProperty: Property {}
        public class EnumProperty: Property {
            public var value = "" { didSet { hasChanged = true } }
            public func addListener(_ listener: @escaping (String) -> Void) -> UUID { UUID() }
        }

        private var properties: [String: Property] = [:]
        private var children: [String: Instance] = [:]

        private func at<Kind: Property>(_ path: String) -> Kind? {
            properties[path] = properties[path] ?? Kind()
            return properties[path] as? Kind
        }

        func updateListeners() {
            for property in properties.values { property.hasChanged = false }
            for child in children.values { child.updateListeners() }
        }

        public func numberProperty(fromPath path: String) -> NumberProperty? { at(path) }
        public func stringProperty(fromPath path: String) -> StringProperty? { at(path) }
        public func booleanProperty(fromPath path: String) -> BooleanProperty? { at(path) }
        public func colorProperty(fromPath path: String) -> ColorProperty? { at(path) }
        public func enumProperty(fromPath path: String) -> EnumProperty? { at(path) }
        public func triggerProperty(fromPath path: String) -> TriggerProperty? { at(path) }
        public func imageProperty(fromPath path: String) -> ImageProperty? { at(path) }
        public func listProperty(fromPath path: String) -> ListProperty? { at(path) }
        public func artboardProperty(fromPath path: String) -> ArtboardProperty? { at(path) }

        public func viewModelInstanceProperty(fromPath path: String) -> Instance? {
            children[path] = children[path] ?? Instance()
            return children[path]
        }
    }
}
