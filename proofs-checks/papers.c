#include "proofs-checks/papers.h"

#include <string.h>

const zz_paper *zz_paper_at(size_t index)
{
#define LIST_PAPER(function) function,
    static const zz_paper *(*const papers[])(void) = {ZZ_EACH_PAPER(LIST_PAPER)};
    return index < ZZ_COUNT(papers) ? papers[index]() : NULL;
}

const zz_claim *zz_claim_named(const char *id)
{
    for (size_t p = 0; zz_paper_at(p) != NULL; p++) {
        for (size_t c = 0; zz_paper_at(p)->claims[c] != NULL; c++) {
            if (strcmp(zz_paper_at(p)->claims[c]()->id, id) == 0) {
                return zz_paper_at(p)->claims[c]();
            }
        }
    }
    return NULL;
}
