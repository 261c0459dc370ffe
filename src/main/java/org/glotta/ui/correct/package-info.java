/** Internal. The Correct workspace. */
package org.glotta.ui.correct;
