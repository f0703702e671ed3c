/** What the import preview shows, and what the user has corrected in it. Nothing here needs SWT. */
package org.folga.ui.internal.imports.model;
