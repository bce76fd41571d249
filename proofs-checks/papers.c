#include "proofs-checks/papers.h"

#include <string.h>

const zz_paper *zz_paper_at(size_t index)
{
#define LIST_PAPER(function) function,
    static const zz_paper *(*const papers[])(void) = {ZZ_EACH_PAPER(LIST_PAPER)};
    return index < ZZ_COUNT(papers) ? papers[index]() : NULL;
}

const zz_paper *zz_paper_of(const zz_claim *claim)
{
    for (size_t k = 0; zz_paper_at(k) != NULL; k++) {
        const zz_paper *paper = zz_paper_at(k);
        const size_t length = strlen(paper->name);
        if (strncmp(claim->id, paper->name, length) == 0 && claim->id[length] == '/') {
            return paper;
        }
    }
    return NULL;
}
