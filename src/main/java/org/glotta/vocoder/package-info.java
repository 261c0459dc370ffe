/**
 * Internal. The source-filter vocoder (thesis, 2.2): sound to spectra and aperiodicities, and back.
 */
package org.glotta.vocoder;
