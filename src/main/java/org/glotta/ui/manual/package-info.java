/** Internal. The manual, shown from the same pages that are in {@code docs/}. */
package org.glotta.ui.manual;
