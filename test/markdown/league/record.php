<?php
// Records what league/commonmark makes of each case. After adding one: php test/markdown/league/record.php
// It needs Debian's php-league-commonmark; the tests need only the answers.
require 'League/CommonMark/autoload.php';

use League\CommonMark\Environment\Environment;
use League\CommonMark\Extension;
use League\CommonMark\MarkdownConverter;

function convert(array $case): string
{
    $hasContents = isset($case['settings']['table_of_contents']);
    $permalinks = ['heading_permalink' => ['id_prefix' => '', 'fragment_prefix' => '', 'symbol' => '']];
    $environment = new Environment(($case['settings'] ?? []) + ($hasContents ? $permalinks : []));
    $environment->addExtension(new Extension\CommonMark\CommonMarkCoreExtension());
    $environment->addExtension(new Extension\Autolink\AutolinkExtension());
    $environment->addExtension(new Extension\Strikethrough\StrikethroughExtension());
    $environment->addExtension(new Extension\Table\TableExtension());
    $environment->addExtension(new Extension\Attributes\AttributesExtension());
    if ($hasContents) {
        $environment->addExtension(new Extension\HeadingPermalink\HeadingPermalinkExtension());
        $environment->addExtension(new Extension\TableOfContents\TableOfContentsExtension());
    }
    return (string) (new MarkdownConverter($environment))->convert($case['markdown']);
}

$file = $argv[1] ?? __DIR__ . '/cases.json';
$cases = array_map(
    fn (array $case) => array_merge($case, ['html' => convert($case)]),
    json_decode(file_get_contents($file), true),
);
file_put_contents($file, json_encode($cases, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE) . "\n");
