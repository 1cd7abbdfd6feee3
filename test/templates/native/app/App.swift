// An app's code. Each line marked wrong must fail to compile, and the rest must compile.
import Foundation
import RiveRuntime
import SwiftUI

@MainActor func icons() throws {
    _ = OmniFXStarter.OmniIcon(.home, label: "Home", background: .none, onMorphEnd: { print($0 as Any) }).frame(width: 48, height: 48)
    let player = try OmniFXStarter.IconPlayer(file: OmniFXStarter.IconPlayer.sharedFile())
    player.icons.show(.menu)
    player.icons.color = .blue
    player.icons.show(.rocket) // wrong
    player.icons.show(2) // wrong
    player.icons.show(OmniFXStarter.ColorStyle.red) // wrong
    player.icons.show(OmniFXBrisk.Icon.menu) // wrong
}

func anyFile() throws {
    let file = try OmniFXEverything.loadFile { $0 == .photo ? Data() : nil }
    let main = try OmniFXEverything.MainControls(file: file)
    main.level = 3
    main.ping()
    main.nestedInputs.cardButtonIsPressed = true
    main.textRuns.cardCaption = main.textRuns.headline
    main.onEvent = { if case .purchased(let purchase) = $0 { print(purchase.price * 2) } }
    let model = OmniFXEverything.DashboardViewModel(file: file, named: .empty)
    model.mood.value = .veryAngry
    model.owner?.address?.city.value = "Lisbon"
    model.items.append(OmniFXEverything.ItemViewModel(file: file).instance)
    main.bind(model)
    OmniFXEverything.setFallbackFonts([])
    main.wind = 1 // wrong
    main.isOn = 1.5 // wrong
    main.textRuns.subtitle = "" // wrong
    model.mood.value = .small // wrong
    main.bind(OmniFXEverything.ItemViewModel(file: file)) // wrong
    _ = try OmniFXEverything.loadFile() // wrong
}

/// A property stays the SDK's own object.
func sdkObject(of model: OmniFXEverything.DashboardViewModel) -> RiveDataBindingViewModel.Instance.NumberProperty { model.score }

@MainActor func asyncApi(file: RiveRuntime.File) async throws {
    _ = try await OmniFXEverything.loadFileInBackground { _ in nil }
    let main = try await OmniFXEverythingAsync.MainArtboard(file: file, stateMachine: .ambient)
    let model = main.viewModel
    model.score.set(try await model.score.value + 1)
    model.refresh.fire()
    for try await mood in model.mood.values where mood == .happy { break }
    model.score.set("3") // wrong
    model.mood.set(.small) // wrong
    model.owner.nmae.set("Ada") // wrong
    _ = try await OmniFXEverythingAsync.MainArtboard(file: file, viewModel: model.owner) // wrong
    _ = try await OmniFXEverythingAsync.MainArtboard(file: file, stateMachine: .cardMachine) // wrong
}
