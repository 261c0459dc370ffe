/** Internal. The signal view: a painter with its mouse handling for each lane. */
package org.glotta.ui.lanes;
