// What generated code uses of Android, API level 21. A test changes a setting through `values`.
package android.provider

import android.content.ContentResolver

object Settings {
    object Global {
        const val ANIMATOR_DURATION_SCALE = "animator_duration_scale"
        val values = mutableMapOf<String, Float>()

        fun getFloat(resolver: ContentResolver, name: String, default: Float): Float = values[name] ?: default
    }
}
