// What generated code uses of Android, API level 21.
package android.util

interface AttributeSet
object Log { fun e(tag: String?, message: String?, error: Throwable?): Int = 0 }
