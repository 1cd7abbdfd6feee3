// An app's code. Each line marked wrong must fail to compile, and the rest must compile.
package app

import android.content.Context
import app.rive.RiveFile
import app.rive.runtime.kotlin.RiveAnimationView
import app.rive.runtime.kotlin.core.ViewModelNumberProperty
import omnifx.everything.compose.MainStateMachine
import omnifx.everything.*
import omnifx.starter.*

fun icons(view: OmniIconView) {
    view.icons.show(Icon.MENU)
    view.icons.color = ColorStyle.BLUE
    OmniIcon(Icon.HOME, label = "Home", background = BackgroundStyle.NONE) { println(it) }
    view.icons.show(Icon.ROCKET) // wrong
    view.icons.show(2) // wrong
    view.icons.show(ColorStyle.RED) // wrong
    view.icons.show(omnifx.brisk.Icon.MENU) // wrong
}

fun anyFile(context: Context, view: RiveAnimationView) {
    val file = loadFile(context) { asset -> if (asset == ReferencedAsset.PHOTO) ByteArray(0) else null }
    val main = MainControls(view, file)
    main.level = 3f
    main.ping()
    main.nestedInputs.cardButtonIsPressed = true
    main.textRuns.cardCaption = main.textRuns.headline
    main.addEventListener { if (it is MainPurchasedEvent) println(it.price * 2) }.close()
    val model = DashboardViewModel(file, DashboardInstance.EMPTY)
    model.mood.value = Mood.VERY_ANGRY
    model.owner.address.city.value = "Lisbon"
    model.items.add(ItemViewModel(file).instance)
    main.bind(model)
    setFallbackFonts { emptyList() }
    main.wind = 1f // wrong
    main.isOn = 1f // wrong
    main.textRuns.subtitle = "" // wrong
    main.addEventListener { if (it is MainPingedEvent) println(it.price) } // wrong
    model.mood.value = Size.SMALL // wrong
    main.bind(ItemViewModel(file)) // wrong
    loadFile(context) // wrong
}

/** A property stays the SDK's own object. */
fun sdkObject(model: DashboardViewModel): ViewModelNumberProperty = model.score

fun composeApi(file: RiveFile, model: omnifx.everything.compose.DashboardViewModel) {
    omnifx.everything.compose.MainArtboard(file, model, stateMachine = MainStateMachine.AMBIENT)
    model.score.set(3f)
    model.owner.name.set("Ada")
    model.refresh.fire()
    model.score.set("3") // wrong
    model.mood.set("happy") // wrong
    model.owner.nmae.set("Ada") // wrong
    omnifx.everything.compose.MainArtboard(file, model.owner) // wrong
    omnifx.everything.compose.MainArtboard(file, model, stateMachine = "Ambient") // wrong
}
