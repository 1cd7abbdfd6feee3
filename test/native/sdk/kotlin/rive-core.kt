// What generated code uses of app.rive:rive-android 11.9.2.
package app.rive.runtime.kotlin.core

import android.content.Context
import java.util.concurrent.locks.ReentrantLock

enum class Fit
enum class Alignment
enum class RendererType

interface RefCount { fun release(): Int = 0 }
abstract class NativeObject : RefCount { val dependencies: MutableList<RefCount> = TODO() }

class File(bytes: ByteArray, rendererType: RendererType = TODO(), fileAssetLoader: FileAssetLoader? = null) : NativeObject() {
    val lock: ReentrantLock = TODO()
    fun getViewModelByName(viewModelName: String): ViewModel = TODO()
}

class Artboard : NativeObject() {
    var viewModelInstance: ViewModelInstance? = null
    fun input(name: String, path: String): SMIInput = TODO()
}

interface PlayableInstance { val name: String }

class StateMachineInstance(override val name: String) : PlayableInstance {
    val inputNames: List<String> = TODO()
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
    fun createDefaultInstance(): ViewModelInstance = TODO()
    fun createInstanceFromName(name: String): ViewModelInstance = TODO()
}

class ViewModelInstance {
    fun getNumberProperty(path: String): ViewModelNumberProperty = TODO()
    fun getStringProperty(path: String): ViewModelStringProperty = TODO()
    fun getBooleanProperty(path: String): ViewModelBooleanProperty = TODO()
    fun getColorProperty(path: String): ViewModelColorProperty = TODO()
    fun getEnumProperty(path: String): ViewModelEnumProperty = TODO()
    fun getTriggerProperty(path: String): ViewModelTriggerProperty = TODO()
    fun getImageProperty(path: String): ViewModelImageProperty = TODO()
    fun getListProperty(path: String): ViewModelListProperty = TODO()
    fun getArtboardProperty(path: String): ViewModelArtboardProperty = TODO()
    fun getInstanceProperty(path: String): ViewModelInstance = TODO()
}

abstract class ViewModelProperty<T> { var value: T = TODO() }
class ViewModelNumberProperty : ViewModelProperty<Float>()
class ViewModelStringProperty : ViewModelProperty<String>()
class ViewModelBooleanProperty : ViewModelProperty<Boolean>()
class ViewModelColorProperty : ViewModelProperty<Int>()
class ViewModelEnumProperty : ViewModelProperty<String>()
class ViewModelTriggerProperty { fun trigger() {} }
class ViewModelListProperty { fun add(item: ViewModelInstance) {} }
class ViewModelImageProperty
class ViewModelArtboardProperty
