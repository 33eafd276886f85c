/** What all REST routes share: problem documents, paging, waiting and downloads. */
@NullMarked
package org.nettailor.platform.web;

import org.jspecify.annotations.NullMarked;
