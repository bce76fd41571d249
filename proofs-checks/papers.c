#include "proofs-checks/papers.h"

const zz_paper *zz_paper_at(size_t index)
{
#define LIST_PAPER(function) function,
    static const zz_paper *(*const papers[])(void) = {ZZ_EACH_PAPER(LIST_PAPER)};
    return index < ZZ_COUNT(papers) ? papers[index]() : NULL;
}
