/** Reads what the spelling of a label says about its sound. */
package org.glotta.text;
