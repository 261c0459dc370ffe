/** Internal. Scores a corpus against its reference, and searches for better parameters. */
package org.glotta.project.tuning;
