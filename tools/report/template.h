// The page without its data: the files of page/, which the Makefile joins and embeds.
#ifndef TOOLS_REPORT_TEMPLATE_H
#define TOOLS_REPORT_TEMPLATE_H

extern const char page_template[];

#define PAGE_DATA_MARK "@DATA@"

#endif
