package org.bailiwick.server.jobs;

/**
 * A job as a worker holds it.
 *
 * @param subject what it is about, in its kind's own terms
 * @param attempt from 1; a worker that hands the job back uses up none
 */
public record Job(long id, String kind, String subject, String author, int attempt) {}
