/** Internal. Programs for Glotta's maintainers, run by the scripts in {@code scripts/}. */
package org.glotta.tools;
