// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin.core

import android.content.Context
import app.rive.runtime.kotlin.core.errors.RiveException
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.locks.ReentrantLock

enum class Fit { CONTAIN }
enum class Alignment { CENTER }
enum class RendererType { Rive }

interface RefCount { fun release(): Int = 0 }
abstract class NativeObject : RefCount {
    val dependencies = mutableListOf<RefCount>()
    var isReleased = false

    override fun release() = 0.also { isReleased = true }
}

class File(bytes: ByteArray, rendererType: RendererType = RendererType.Rive, fileAssetLoader: FileAssetLoader? = null) : NativeObject() {
    val lock = ReentrantLock()
    val parsedOn: Thread = Thread.currentThread()

    init {
        if (bytes.isEmpty()) throw RiveException("Malformed Rive File.")
        all += this
    }

    fun getViewModelByName(viewModelName: String) = ViewModel()

    companion object { val all = CopyOnWriteArrayList<File>() }
}

class Artboard : NativeObject() {
    var viewModelInstance: ViewModelInstance? = null
    fun input(name: String, path: String): SMIInput = TODO()
}

interface PlayableInstance { val name: String }

class StateMachineInstance(override val name: String) : PlayableInstance {
    val inputNames = "IconIndex ClickTrigger ColorStyle BackgroundStyle HoverStyle GradientFill DisabledState Hover".split(" ")
    var viewModelInstance: ViewModelInstance? = null
    fun input(name: String): SMIInput = TODO()
}

open class SMIInput
class SMINumber(val value: Float) : SMIInput()
class SMIBoolean(val value: Boolean) : SMIInput()

open class RiveEvent(val name: String, val properties: HashMap<String, Any>)
class RiveOpenURLEvent(val url: String) : RiveEvent(TODO(), TODO())

sealed class FileAsset(val uniqueFilename: String) { fun decode(bytes: ByteArray): Boolean = true }

abstract class FileAssetLoader : NativeObject() {
    abstract fun loadContents(asset: FileAsset, inBandBytes: ByteArray): Boolean
}

class FallbackAssetLoader(context: Context, loadCDNAssets: Boolean = true, loader: FileAssetLoader? = null) : FileAssetLoader() {
    override fun loadContents(asset: FileAsset, inBandBytes: ByteArray) = false
}

class ViewModel {
    fun createDefaultInstance() = ViewModelInstance()
    fun createInstanceFromName(name: String) = ViewModelInstance()
}

class ViewModelInstance {
    private val members = mutableMapOf<String, Any>()

    private inline fun <reified T : Any> at(path: String, make: () -> T) = members.getOrPut(path, make) as T

    fun getNumberProperty(path: String) = at(path) { ViewModelNumberProperty() }
    fun getStringProperty(path: String) = at(path) { ViewModelStringProperty() }
    fun getBooleanProperty(path: String) = at(path) { ViewModelBooleanProperty() }
    fun getColorProperty(path: String) = at(path) { ViewModelColorProperty() }
    fun getEnumProperty(path: String) = at(path) { ViewModelEnumProperty() }
    fun getTriggerProperty(path: String) = at(path) { ViewModelTriggerProperty() }
    fun getImageProperty(path: String) = at(path) { ViewModelImageProperty() }
    fun getListProperty(path: String) = at(path) { ViewModelListProperty() }
    fun getArtboardProperty(path: String) = at(path) { ViewModelArtboardProperty() }
    fun getInstanceProperty(path: String) = at(path) { ViewModelInstance() }
}

abstract class ViewModelProperty<T>(var value: T)
class ViewModelNumberProperty : ViewModelProperty<Float>(0f)
class ViewModelStringProperty : ViewModelProperty<String>("")
class ViewModelBooleanProperty : ViewModelProperty<Boolean>(false)
class ViewModelColorProperty : ViewModelProperty<Int>(0)
class ViewModelEnumProperty : ViewModelProperty<String>("")
class ViewModelTriggerProperty : ViewModelProperty<Unit>(Unit) { fun trigger() {} }
class ViewModelListProperty : ViewModelProperty<Unit>(Unit) { fun add(item: ViewModelInstance) {} }
class ViewModelImageProperty : ViewModelProperty<Unit>(Unit)
class ViewModelArtboardProperty : ViewModelProperty<Unit>(Unit)
