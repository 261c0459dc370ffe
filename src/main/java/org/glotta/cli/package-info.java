/** Internal. The command line: a class for each command, and the entry point. */
package org.glotta.cli;
