/** Internal. Phone durations from regression trees, with features of syntax. */
package org.glotta.prosody.duration;
