/** Internal. Sound, filters, resampling, linear prediction, correlation and spectra. */
package org.glotta.signal;
