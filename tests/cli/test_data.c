#include "tests/support/http_server.h"
#include "tests/support/program.h"

START_TEST(a_broken_download_resumes_and_is_then_listed)
{
    output_of(0, "mkdir site");
    write_text("site/small", "3 1:1\n5 1:2 2:1\n-2 2:3\n2 1:1 2:1\n");
    http_server server = http_start("site", HTTP_CUTS_SHORT);
    write_text("manifest.yaml", zz_pool_format(&test_pool,
                                               "format: zigzag-datasets\nversion: 1\ndatasets:\n"
                                               "- {name: small, credit: Us, rows: 4, nonzeros: 6,\n"
                                               "   data: {file: small, url: '%s'}}\n",
                                               http_url(&server, "small")));
    setenv("ZIGZAG_MANIFEST", "manifest.yaml", 1);
    assert_refused("zigzag data fetch", "small: ");
    ASSERT_CONTAINS(output_of(0, "zigzag data list"), "absent");

    http_set_mode(&server, HTTP_HONOURS_RANGE);
    ASSERT_CONTAINS(output_of(0, "zigzag data fetch small"), "fetched and verified");
    ASSERT_CONTAINS(http_log(&server), " 206\n");
    http_stop(&server);
    ASSERT_CONTAINS(output_of(0, "zigzag data list small"), "cache/zigzag/small");
    ASSERT_CONTAINS(output_of(0, "zigzag data fetch small"), "already at");
}
END_TEST

START_TEST(our_manifest_is_listed_with_its_credit)
{
    ASSERT_CONTAINS(output_of(0, "zigzag data list illc1033"), "Saunders");
    assert_refused("zigzag data list nothing", "no data set 'nothing'");
    assert_refused("zigzag data", "list or fetch");
}
END_TEST

TEST_SUITE(cli_data, a_broken_download_resumes_and_is_then_listed,
           our_manifest_is_listed_with_its_credit)
