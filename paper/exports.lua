-- Writes each table of results as LaTeX and as CSV, and links to both. For a page that stands alone
-- it does the opposite: the figures come inside, and links to other files go.

---@param path string
---@param text string
local function write_file(path, text)
  local file = assert(io.open(path, 'w'))
  assert(file:write(text))
  assert(file:close())
end

-- A spreadsheet must not take a name for a formula.
---@param cell table
---@return string
local function csv_field(cell)
  local text = pandoc.utils.stringify(pandoc.Div(cell.contents))
  if text:find('^[=+@-]') and not text:find('^[+-][%d.][%d.e+ to-]*$') then
    text = "'" .. text
  end
  return text:find('[",\n]') and '"' .. text:gsub('"', '""') .. '"' or text
end

---@param block table
---@return string
local function csv_of(block)
  local rows, lines = pandoc.List(block.head.rows):clone(), {}
  for _, body in ipairs(block.bodies) do
    rows:extend(body.body)
  end
  for _, row in ipairs(rows) do
    lines[#lines + 1] = table.concat(pandoc.List(row.cells):map(csv_field), ',')
  end
  return table.concat(lines, '\n') .. '\n'
end

---@param block table
---@return string
local function latex_of(block)
  local plain = pandoc.walk_block(block, { Span = function(span) return span.content end })
  local columns = plain.colspecs
  for index, column in ipairs(columns) do
    columns[index] = { column[1] }
  end
  plain.colspecs = columns
  return '% It needs the packages longtable and booktabs.\n'
    .. pandoc.write(pandoc.Pandoc({ plain }), 'latex') .. '\n'
end

-- Tables are numbered within their experiment, whose heading has the identifier e-SLUG.
---@param blocks table
---@param folder string
---@param page string
---@return table
local function export_tables(blocks, folder, page)
  local slug, count = nil, 0
  ---@param header table
  local function enter(header)
    if header.level == 2 then
      slug, count = header.identifier:match('^e%-(.*)'), 0
    end
  end
  ---@param block table
  ---@return table|nil
  local function export(block)
    if not slug then
      return nil
    end
    count = count + 1
    local stem = ('tables/%s.%s.%d'):format(page == 'index' and 'run' or page, slug, count)
    write_file(folder .. '/' .. stem .. '.tex', latex_of(block))
    write_file(folder .. '/' .. stem .. '.csv', csv_of(block))
    local links = { pandoc.Link('LaTeX', stem .. '.tex'), pandoc.Link('CSV', stem .. '.csv') }
    return { block, pandoc.Para(pandoc.Span(links, { class = 'exports' })) }
  end
  return pandoc.walk_block(pandoc.Div(blocks), { Header = enter, Table = export }).content
end

---@param blocks table
---@param folder string
---@return table
local function cut_loose(blocks, folder)
  ---@param image table
  ---@return table
  local function embed(image)
    local file = image.src:find('^figures/[^/]*%.svg$') and io.open(folder .. '/' .. image.src)
    if file then
      image.src = 'data:image/svg+xml,' .. file:read('a'):gsub('[^%w.=/:-]', function(byte)
        return ('%%%02X'):format(byte:byte())
      end)
      file:close()
    end
    return image
  end
  return pandoc.walk_block(pandoc.Div(blocks), {
    Image = embed,
    Span = function(span) return span.classes:includes('exports') and {} or nil end,
    Link = function(link) return not link.target:find('^[#h]') and link.content or nil end,
  }).content
end

---@param document table
---@return table
local function export(document)
  local folder = pandoc.utils.stringify(document.meta.folder)
  document.blocks = document.meta.alone and cut_loose(document.blocks, folder)
    or export_tables(document.blocks, folder, pandoc.utils.stringify(document.meta.page))
  return document
end

return { { Pandoc = export } }
