/** Internal. The Tune workspace. */
package org.glotta.ui.tune;
