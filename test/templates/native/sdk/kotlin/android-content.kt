// What generated code uses of Android, API level 21.
package android.content

class ContentResolver

open class Context(val assets: android.content.res.AssetManager) { val contentResolver = ContentResolver() }
