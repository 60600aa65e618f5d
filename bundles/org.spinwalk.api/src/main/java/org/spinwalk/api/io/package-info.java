/** The services that read and write files, and the error that bad input raises. */
package org.spinwalk.api.io;
