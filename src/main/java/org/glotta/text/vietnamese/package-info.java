/** Vietnamese spelling. */
package org.glotta.text.vietnamese;
