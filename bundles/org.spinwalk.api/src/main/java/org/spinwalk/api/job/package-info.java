/** The handle that long work takes: seed, threads, time limit, progress and cancelling. */
package org.spinwalk.api.job;
