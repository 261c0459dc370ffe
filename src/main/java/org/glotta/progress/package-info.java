/** Internal. How long work reports its progress, is cancelled and is spread over threads. */
package org.glotta.progress;
