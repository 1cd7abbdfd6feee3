// Uses the views over time, on the stand-in SDK, and prints what happened.
package behaviour

import android.content.Context
import android.content.res.AssetManager
import android.os.Looper
import android.provider.Settings
import androidx.compose.foundation.layout.size
import androidx.compose.ui.Modifier
import androidx.compose.ui.unit.dp
import androidx.compose.ui.viewinterop.lastModifier
import app.rive.runtime.kotlin.RiveAnimationView
import app.rive.runtime.kotlin.core.File
import java.lang.ref.WeakReference
import omnifx.everything.*
import omnifx.starter.*

val context = Context(object : AssetManager() {
    override fun open(name: String) = when (name) {
        "missing.riv" -> throw java.io.FileNotFoundException(name)
        omnifx.converted.Pack.FILE_NAME -> omnifx.converted.Pack.VIEW_MODEL.byteInputStream()
        else -> ByteArray(if (name == "broken.riv") 0 else 1).inputStream()
    }
})

fun report(name: String, value: Any?) = println("$name: $value")

/** Lets other threads end, and the main thread do what was posted to it. */
fun idle() {
    Thread.getAllStackTraces().keys.filter { !it.isDaemon && it != Thread.currentThread() }.forEach { it.join() }
    Looper.myQueue().runUntilIdle()
}

inline fun withReducedMotion(action: () -> Unit) {
    Settings.Global.values[Settings.Global.ANIMATOR_DURATION_SCALE] = 0f
    action()
    Settings.Global.values.clear()
}

fun survivors(use: () -> RiveAnimationView): Int {
    val views = List(100) { WeakReference(use().apply { idle() }.apply { detach() }) }
    repeat(3) { System.gc() }
    return views.count { it.get() != null }
}

fun icons() {
    report("dropped icon views that stay", survivors { OmniIconView(context).apply { attach() } })

    File.all.clear()
    val views = List(3) { OmniIconView(context).apply { icons.show(Icon.MENU) }.apply { attach() } }
    idle()
    report("parses for three icons", File.all.size)
    report("parsed on the main thread", File.all.any { it.parsedOn == Thread.currentThread() })
    report("icons that play", views.count { it.controller.playing.isNotEmpty() && it.icons.isBusy })
    views.forEach { it.detach() }
    report("freed after the last icon", File.all.all { it.isReleased })

    val ended = mutableListOf<Icon?>()
    views[0].apply { onMorphEnd = { ended += it } }.attach()
    idle()
    repeat(200) { views[0].controller.advance(0.016f) }
    idle()
    report("morphs that end after a second attach", ended)
    withReducedMotion {
        views[0].controller.played = 0f
        views[0].icons.show(Icon.HOME)
        views[0].controller.advance(0.016f)
        idle()
        report("ended one frame after a change, with reduced motion", ended.last())
        report("played a whole morph in that frame", views[0].controller.played > 0.4f)
    }
    views[0].detach()

    val early = OmniIconView(context).apply { attach() }.apply { detach() }
    idle()
    report("freed after a detach in mid-load", File.all.all { it.isReleased } && early.controller.file == null)

    val errors = mutableListOf<String?>()
    val failing = OmniIconView(context).apply { onError = { errors += it.message } }.apply { src = "missing.riv" }
    failing.attach()
    for (next in listOf("broken.riv", omnifx.starter.Pack.FILE_NAME)) idle().also { failing.src = next }
    idle()
    report("errors", errors)
    report("plays after errors", failing.controller.playing.isNotEmpty())

    OmniIcon(Icon.HOME, label = null)
    val default = lastModifier.side
    OmniIcon(Icon.HOME, label = null, modifier = Modifier.size(20.dp))
    report("sizes in Compose", listOf(default, lastModifier.side))
}

fun anyFile() {
    val file = loadFile(context) { null }
    report("dropped views with an event listener that stay", survivors {
        RiveAnimationView(context).apply { attach() }.also { MainControls(it, file).addEventListener {} }
    })

    val view = RiveAnimationView(context).apply { attach() }
    val main = MainControls(view, file)
    val model = checkNotNull(main.viewModel)
    val score = model.score
    val mood = model.mood
    fun wakes(name: String, change: () -> Unit) {
        idle()
        view.controller.advance(0.016f)
        change()
        idle()
        report("wakes for $name", view.controller.playing.isNotEmpty())
    }
    wakes("nothing") {}
    wakes("a number") { model.score.value = 1f }
    wakes("a nested string") { model.owner.address.city.value = "Lisbon" }
    wakes("a kept number") { score.value = 2f }
    wakes("a kept enum") { mood.value = Mood.HAPPY }
    wakes("a trigger") { model.refresh.trigger() }
    wakes("a list") { model.items.add(ItemViewModel(file).instance) }
    wakes("a nested input") { main.nestedInputs.cardButtonIsPressed = true }
    wakes("bind") { main.bind(DashboardViewModel(file)) }
    idle()
    model.score.value = 4f
    report("messages for one use of a property", Looper.myQueue().messages.size)
    wakes("a view that the app paused") {
        main.ping()
        view.controller.pause()
        model.score.value = 3f
    }

    view.controller.stopAnimations()
    main.ping()
    report("bound after stop", view.stateMachines.single().viewModelInstance === main.viewModel?.instance)
}

fun main() {
    icons()
    anyFile()
    composeLayer()
    convertedIcons()
}
