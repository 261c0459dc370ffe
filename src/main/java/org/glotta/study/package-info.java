/** Internal. The papers' experiments, run on the user's corpus and written up as a report. */
package org.glotta.study;
