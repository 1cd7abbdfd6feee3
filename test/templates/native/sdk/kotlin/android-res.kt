// What generated code uses of Android, API level 21.
package android.content.res

abstract class AssetManager { abstract fun open(name: String): java.io.InputStream }
