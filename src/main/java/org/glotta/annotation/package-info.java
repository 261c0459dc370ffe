/** Internal. Immutable values: pitch marks, F0 tracks, tiers and corrections. */
package org.glotta.annotation;
