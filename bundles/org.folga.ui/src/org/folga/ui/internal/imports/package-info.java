/** Import and paste of tables, with a preview that shows how they are read and corrects that. */
package org.folga.ui.internal.imports;
