/** Internal. Measures of F0 and voice quality for intervals and cycles. Values in, values out. */
package org.glotta.measure;
