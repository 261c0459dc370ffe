/** Internal. Measures a tier across a corpus, and makes the tables. */
package org.glotta.project.measuring;
