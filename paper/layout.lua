-- The layout that Markdown cannot say. Raw HTML is off in the input, so it comes from here.

-- A wide table scrolls by itself, and its columns are as wide as their content.
---@param block table
---@return table
local function scroll(block)
  local columns = block.colspecs
  for index, column in ipairs(columns) do
    columns[index] = { column[1] }
  end
  block.colspecs = columns
  return pandoc.Div(block, { class = 'scroll' })
end

-- ::: {.fold summary="..."} becomes a part that opens on a click.
---@param div table
---@return table|nil
local function fold(div)
  if not div.classes:includes('fold') then
    return nil
  end
  local blocks = pandoc.List({ pandoc.Plain({
    pandoc.RawInline('html', '<details><summary>'),
    pandoc.Str(div.attributes.summary or 'More'),
    pandoc.RawInline('html', '</summary>'),
  }) })
  blocks:extend(div.content)
  blocks:insert(pandoc.RawBlock('html', '</details>'))
  return blocks
end

return { { Table = scroll, Div = fold } }
