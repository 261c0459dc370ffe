/** Internal. The Voice workspace: training, speaking, the trees, and the studies. */
package org.glotta.ui.voice;
