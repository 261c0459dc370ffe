/** Internal. The Measure workspace. */
package org.glotta.ui.measure;
