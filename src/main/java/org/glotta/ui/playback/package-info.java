/** Internal. Playing sound. */
package org.glotta.ui.playback;
