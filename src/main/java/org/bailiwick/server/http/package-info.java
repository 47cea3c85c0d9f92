/**
 * What all resources share: JSON, uploads, limits on bodies, compression,
 * and failures as RFC 9457 problem details.
 */
package org.bailiwick.server.http;
